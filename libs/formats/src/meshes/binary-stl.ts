const [HEADER, COUNT, FACET, NORMAL, FLOAT] = [80, 4, 50, 12, 4];

/** A binary STL file as the text of the same mesh; undefined for any other file. Its length is what gives it away. */
export function binaryStlAsText(bytes: Uint8Array): string | undefined {
  if (bytes.length < HEADER + COUNT + FACET) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const facets = view.getUint32(HEADER, true);
  if (bytes.length !== HEADER + COUNT + FACET * facets) return undefined;
  const lines = Array.from({ length: facets }, (_, facet) => {
    const first = HEADER + COUNT + FACET * facet + NORMAL;
    const vertex = (v: number): string =>
      `vertex ${[0, 1, 2].map((k) => view.getFloat32(first + FLOAT * (3 * v + k), true)).join(' ')}`;
    return `facet normal 0 0 0 outer loop ${[0, 1, 2].map(vertex).join(' ')} endloop endfacet`;
  });
  return `solid ${lines.join('\n')}\nendsolid\n`;
}
