import { element } from './dom.ts';

const FRAME_MILLISECONDS = 60;
/** A replay of few frames is slowed down to last this long. */
const SHORTEST_MILLISECONDS = 2400;

/** The button and slider of a replay. */
export class Player {
  playing = true;
  private readonly button: HTMLButtonElement;
  private readonly slider: HTMLInputElement;
  private frames = 1;
  private shownAt = 0;

  constructor(parent: HTMLElement, onSlide: () => void) {
    this.button = element('button', parent, '', 'play');
    this.slider = Object.assign(element('input', parent), { type: 'range', min: '0', ariaLabel: 'Frame' });
    this.button.addEventListener('click', () => this.play(!this.playing));
    this.slider.addEventListener('input', () => {
      this.play(false);
      onSlide();
    });
  }

  get frame(): number {
    return this.slider.valueAsNumber;
  }

  load(frames: number): void {
    this.frames = frames;
    Object.assign(this.slider, { max: String(frames - 1), value: '0' });
    this.slider.hidden = this.button.hidden = frames < 2;
    this.play(!matchMedia('(prefers-reduced-motion)').matches);
  }

  /** Whether it went on to the next frame. */
  advance(now: number): boolean {
    const interval = Math.max(FRAME_MILLISECONDS, SHORTEST_MILLISECONDS / this.frames);
    if (!this.playing || this.frames < 2 || now - this.shownAt < interval) return false;
    this.shownAt = now;
    this.slider.valueAsNumber = (this.frame + 1) % this.frames;
    return true;
  }

  private play(playing: boolean): void {
    this.playing = playing;
    this.button.textContent = playing ? 'Pause' : 'Play';
  }
}
