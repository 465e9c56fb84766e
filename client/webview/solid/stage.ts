import { AmbientLight, DirectionalLight, PerspectiveCamera, Scene, WebGLRenderer, type Group } from 'three';
import { OrbitControls } from 'three/examples/jsm/controls/OrbitControls.js';
import { CSS2DRenderer } from 'three/examples/jsm/renderers/CSS2DRenderer.js';
import type { Report } from '../../../server/src/model/report';
import type { Lobes } from './lobes';
import { buildModel, disposeModel } from './model';

type Place = [x: number, y: number, z: number];

export interface Camera {
  position: Place;
  target: Place;
}

const HOME: Camera = { position: [1, 1.1, 3.3], target: [0, -0.05, 0] };
const FIELD_OF_VIEW_DEG = 38;

/** Draws when something has changed, and never in a loop. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly labels: CSS2DRenderer;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW_DEG, 1, 0.02, 50);
  private readonly controls: OrbitControls;
  private readonly sizes = new ResizeObserver(() => this.fit());
  private model?: Group;
  private pendingFrame = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    overlay: HTMLElement,
    start: Camera | undefined,
    onMove: (camera: Camera) => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.labels = new CSS2DRenderer({ element: overlay });
    const lamp = new DirectionalLight('white', 1.9);
    lamp.position.set(-1.5, 2.5, 1);
    this.scene.add(new AmbientLight('white', 1.1), this.camera.add(lamp));
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, { minDistance: 0.1, maxDistance: 20, zoomToCursor: true });
    this.place(start);
    this.controls.addEventListener('change', () => {
      onMove({ position: this.camera.position.toArray(), target: this.controls.target.toArray() });
      this.invalidate();
    });
    canvas.addEventListener('webglcontextrestored', () => this.invalidate());
    this.sizes.observe(canvas);
  }

  show(report: Report, lobes?: Lobes): void {
    if (this.model) disposeModel(this.model);
    this.model = buildModel(report, lobes);
    this.scene.add(this.model);
    this.invalidate();
  }

  place({ position, target }: Camera = HOME): void {
    this.camera.position.set(...position);
    this.controls.target.set(...target);
    this.controls.update();
  }

  /** In radians. */
  turn(right: number, down: number): void {
    this.controls.rotateLeft(right);
    this.controls.rotateUp(down);
  }

  magnify(factor: number): void {
    this.controls.dollyIn(1 / factor);
  }

  dispose(): void {
    cancelAnimationFrame(this.pendingFrame);
    this.sizes.disconnect();
    this.controls.dispose();
    if (this.model) disposeModel(this.model);
    this.renderer.dispose();
    // A browser allows only a few contexts, shared by every preview.
    this.renderer.forceContextLoss();
  }

  private fit(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.renderer.setPixelRatio(devicePixelRatio);
    this.renderer.setSize(width, height, false);
    this.labels.setSize(width, height);
    // The field of view is vertical, so an upright panel must stand back to keep the rim in sight.
    Object.assign(this.camera, { aspect: width / height, zoom: Math.min(1, width / height / 1.1) });
    this.camera.updateProjectionMatrix();
    this.invalidate();
  }

  private invalidate(): void {
    this.pendingFrame ||= requestAnimationFrame(() => {
      this.pendingFrame = 0;
      this.renderer.render(this.scene, this.camera);
      this.labels.render(this.scene, this.camera);
    });
  }
}
