/** STEP files (AP214): the reflector's lit face, or an assembly with a named part for each body. */
import { assemblyOf, type Body } from '../../figures/drawing/assembly';
import { reflectorOf, titleOf, type ExportRequest } from '../request';
import { skinsOf } from '../solids/rings';
import { profileMm } from '../surface';
import {
  addApplication,
  addMillimetreContext,
  addPlacement,
  addProduct,
  list,
  quoted,
  stepFile,
  type AddEntity,
} from './entities';
import { addReflectorFace, addSkin } from './faces';

/** What a shape representation holds, and the kind that may hold it. */
interface Shape {
  kind: 'MANIFOLD_SURFACE_SHAPE_REPRESENTATION' | 'ADVANCED_BREP_SHAPE_REPRESENTATION';
  items: string[];
}

const addSurface = (add: AddEntity, faces: string[]): Shape => ({
  kind: 'MANIFOLD_SURFACE_SHAPE_REPRESENTATION',
  items: [add(`SHELL_BASED_SURFACE_MODEL('',(${add(`OPEN_SHELL('',${list(faces)})`)}))`)],
});

const addReflector = (add: AddEntity, request: ExportRequest, name: string): Shape =>
  addSurface(add, [addReflectorFace(add, profileMm(reflectorOf(request)), name)]);

function addBody(add: AddEntity, body: Body, name: string): Shape {
  const skins = skinsOf(body);
  if (!skins[0].isClosed) return addSurface(add, addSkin(add, skins[0]));
  const shells = skins.map((skin) => add(`CLOSED_SHELL('',${list(addSkin(add, skin))})`));
  return {
    kind: 'ADVANCED_BREP_SHAPE_REPRESENTATION',
    items: shells.map((shell) => add(`MANIFOLD_SOLID_BREP(${name},${shell})`)),
  };
}

export const stepSurface = (request: ExportRequest): string =>
  stepFile(request, 'The lit face of a reflector', (add) => {
    const name = quoted(titleOf(request));
    const { kind, items } = addReflector(add, request, name);
    addProduct(add, addApplication(add), name, add(`${kind}(${name},${list(items)},${addMillimetreContext(add)})`));
  });

/** CAD merges parts of one name, so those that share a label are numbered. */
function nameOf(body: Body, bodies: Body[]): string {
  const alike = bodies.filter(({ label }) => label === body.label);
  return quoted(alike.length > 1 ? `${body.label} (${alike.indexOf(body) + 1})` : body.label);
}

export const stepAssembly = (request: ExportRequest): string =>
  stepFile(request, 'The assembly of an antenna', (add) => {
    const application = addApplication(add);
    // Every part is drawn in the antenna's frame, and so is placed with its origin on the assembly's.
    const addFramed = (name: string, kind: string, items: string[]): Record<'origin' | 'shape' | 'product', string> => {
      const origin = addPlacement(add, { centre: [0, 0, 0], axis: [0, 0, 1], start: [1, 0, 0] });
      const shape = add(`${kind}(${name},${list([origin, ...items])},${addMillimetreContext(add)})`);
      return { origin, shape, product: addProduct(add, application, name, shape) };
    };
    const whole = addFramed(quoted(titleOf(request)), 'SHAPE_REPRESENTATION', []);
    assemblyOf(request.report).bodies.forEach((body, index, bodies) => {
      const name = nameOf(body, bodies);
      const { kind, items } = body.role === 'reflector' ? addReflector(add, request, name) : addBody(add, body, name);
      const part = addFramed(name, kind, items);
      const placing = add(`ITEM_DEFINED_TRANSFORMATION('','',${part.origin},${whole.origin})`);
      const relation = add(
        `(REPRESENTATION_RELATIONSHIP('','',${part.shape},${whole.shape}) ` +
          `REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${placing}) SHAPE_REPRESENTATION_RELATIONSHIP())`,
      );
      const use = add(`NEXT_ASSEMBLY_USAGE_OCCURRENCE('${index + 1}',${name},'',${whole.product},${part.product},$)`);
      add(`CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relation},${add(`PRODUCT_DEFINITION_SHAPE('','',${use})`)})`);
    });
  });
