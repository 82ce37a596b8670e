import {
  DirectionalLight,
  HemisphereLight,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
  type Object3D,
  Sphere,
  type Box3,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const FIELD_OF_VIEW = 30;
const SMALLEST_RADIUS = 1e-3;
const MARGIN = 1.08;
const VIEW_FROM = new Vector3(0.5, -0.8, 0.3).normalize();
/** A pointer that moved less than this many pixels clicked, and did not drag. */
const CLICK = 4;

export function sphereAround(box: Box3): Sphere {
  const sphere = box.getBoundingSphere(new Sphere());
  sphere.radius = Math.max(sphere.radius, SMALLEST_RADIUS);
  return sphere;
}

/** An upright plane frame is seen square on. */
function viewpointOf(box: Box3): Vector3 {
  const { x, y } = box.getSize(new Vector3());
  return y === 0 && x > 0 ? new Vector3(0, -1, 0) : x === 0 && y > 0 ? new Vector3(1, 0, 0) : VIEW_FROM;
}

/** A camera that orbits a structure, with z up. It draws only when something changes. */
export class Stage3d {
  readonly scene = new Scene();
  private readonly camera: PerspectiveCamera;
  private readonly renderer = new WebGLRenderer({ antialias: true, alpha: true, preserveDrawingBuffer: true });

  constructor(holder: HTMLElement, box: Box3) {
    const { center, radius } = sphereAround(box);
    const camera = (this.camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, radius / 100, radius * 100));
    camera.up.set(0, 0, 1);
    camera.position
      .copy(center)
      .addScaledVector(viewpointOf(box), (MARGIN * radius) / Math.sin((FIELD_OF_VIEW * Math.PI) / 360));
    const headlight = new DirectionalLight('#fff', 1.4);
    headlight.position.set(-0.4, 0.4, 0);
    headlight.target.position.set(0, 0, -1);
    camera.add(headlight, headlight.target);
    const sky = new HemisphereLight('#fff', '#aab', 1.7);
    sky.position.set(0, 0, 1);
    this.scene.add(camera, sky);

    this.renderer.setPixelRatio(devicePixelRatio);
    holder.append(this.renderer.domElement);
    const controls = new OrbitControls(camera, this.renderer.domElement);
    controls.target.copy(center);
    controls.update();
    controls.addEventListener('change', () => this.draw());
    new ResizeObserver(() => {
      this.renderer.setSize(holder.clientWidth, holder.clientHeight, false);
      camera.aspect = holder.clientWidth / holder.clientHeight;
      camera.updateProjectionMatrix();
      this.draw();
    }).observe(holder);
  }

  draw(): void {
    this.renderer.render(this.scene, this.camera);
  }

  /** Calls back with the target that is clicked, and its instance. */
  onPick(targets: Object3D[], picked: (target: number, instance: number) => void): void {
    const canvas = this.renderer.domElement;
    const pressed = new Vector2();
    canvas.addEventListener('pointerdown', ({ offsetX, offsetY }) => pressed.set(offsetX, offsetY));
    canvas.addEventListener('pointerup', ({ offsetX, offsetY }) => {
      if (Math.hypot(offsetX - pressed.x, offsetY - pressed.y) > CLICK) return;
      const ray = new Raycaster();
      ray.setFromCamera(
        new Vector2((2 * offsetX) / canvas.clientWidth - 1, 1 - (2 * offsetY) / canvas.clientHeight),
        this.camera,
      );
      const hit = ray.intersectObjects(targets).at(0);
      if (hit?.instanceId !== undefined) picked(targets.indexOf(hit.object), hit.instanceId);
    });
  }
}
