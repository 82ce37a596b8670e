export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  parent: Element,
  text = '',
  className = '',
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.textContent = text;
  created.className = className;
  parent.append(created);
  return created;
}

/** Runs `action` once, when the element first comes near the screen. */
export function whenVisible(target: Element, action: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      action();
    },
    { rootMargin: '200px' },
  );
  observer.observe(target);
}

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e9 || (size < 1e-4 && size > 0)) return value.toExponential(2);
  return String(size >= 1e4 ? Math.round(value) : Number(value.toPrecision(5)));
}
