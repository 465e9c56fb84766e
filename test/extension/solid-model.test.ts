import { Box3, Mesh } from 'three';
import { afterAll, expect, it, vi } from 'vitest';
import { lobesOf } from '../../client/webview/solid/lobes';
import { buildModel } from '../../client/webview/solid/model';
import { madeUpReport } from '../figures/made-up-report';

vi.stubGlobal('document', { createElement: () => ({ style: {}, setAttribute() {} }) });
afterAll(() => void vi.unstubAllGlobals());

const deck = {
  label: 'cap',
  material: 'metal' as const,
  outlineMm: [
    [0, 260],
    [80, 240],
  ] as [number, number][],
};
const report = madeUpReport({ parts: [deck] });
const model = buildModel(report, lobesOf(report, 8e9));

it('keeps the pattern clear of every part, on the side of nadir', () => {
  model.updateMatrixWorld();
  const meshes = model.children.filter((part) => part instanceof Mesh);
  const boxesOf = (isPattern: boolean) =>
    meshes.filter(({ material }) => material.vertexColors === isPattern).map((mesh) => new Box3().setFromObject(mesh));
  const [[pattern], metal] = [boxesOf(true), boxesOf(false)];
  const heights = metal.map(({ max }) => (max.y - model.position.y) / model.scale.y);
  expect(Math.max(...heights)).toBeCloseTo(260, 3);
  expect(metal.filter(({ max }) => max.y >= pattern.min.y)).toEqual([]);
});

it('names its axes, and stands each number of its rulers at that many millimetres', () => {
  const labels = model.children.filter((part) => 'element' in part);
  const placeOf = (text: string) => labels.find(({ element }) => element.textContent === text)?.position;
  expect([placeOf('−200')?.x, labels.at(-1)?.position.z, labels.at(-1)?.element.textContent]).toEqual([
    -200,
    200,
    '200 mm',
  ]);
  expect(['x', 'y', 'z, to nadir'].map((name) => placeOf(name)?.toArray().map(Math.sign))).toEqual([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
});
