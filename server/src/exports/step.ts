/** The lit face as one surface of revolution, in STEP (ISO 10303-21, AP214). */
import { heightAt, radiusOf, type Profile } from '../geometry/profile';
import { evaluate } from '../numeric/piecewise';
import { hexCode, reflectorOf, titleOf, type ExportRequest } from './request';
import { profileMm } from './surface';

const LONGEST_NAME = 80;

/**
 * Apostrophes and backslashes are doubled, and what is not ASCII is written by its code. So is an apostrophe before
 * a comma or a bracket, which OpenCASCADE takes for the end of the string even when it is doubled.
 */
function quoted(text: string): string {
  const shortened = [...text].slice(0, LONGEST_NAME).join('');
  const escaped = shortened.replace(/(['\\])(?!\s*[,)])|['\\]|[^ -~]/gu, (character, doubled) => {
    if (doubled) return character + character;
    const code = character.codePointAt(0) ?? 0;
    return code > 0xffff ? `\\X4\\${hexCode(code, 8)}\\X0\\` : `\\X2\\${hexCode(code, 4)}\\X0\\`;
  });
  return `'${escaped}'`;
}

/** A real number must have a point. */
const real = (value: number): string => value.toFixed(9).replace(/0+$/, '');
const list = (items: (string | number)[]): string => `(${items.join(items.length > 4 ? ',\n' : ',')})`;

/** The same cubic spline as a B-spline: a control point is the spline's blossom at three successive knots. */
function controlPoints(profile: Profile): [rho: number, z: number][] {
  const { breaks } = profile;
  const knots = [0, 0, ...breaks, radiusOf(profile), radiusOf(profile)];
  return knots.slice(2).map((after, index) => {
    const [before, knot] = [knots[index], knots[index + 1]];
    const [z, slope, bend] = [0, 1, 2].map((derivative) => evaluate(profile, knot, derivative));
    const [back, ahead] = [before - knot, after - knot];
    return [(before + knot + after) / 3, z + (slope * (back + ahead)) / 3 + (bend * back * ahead) / 6];
  });
}

/** Writes an entity and gives its reference. */
type AddEntity = (entity: string) => string;

function addFace(add: AddEntity, profile: Profile, name: string): string {
  const point = (rho: number, z: number): string => add(`CARTESIAN_POINT('',${list([rho, 0, z].map(real))})`);
  const [alongZ, alongX] = ['0.,0.,1.', '1.,0.,0.'].map((direction) => add(`DIRECTION('',(${direction}))`));
  const { breaks } = profile;
  const controls = controlPoints(profile).map(([rho, z]) => point(rho, z));
  const multiplicities = breaks.map((_, index) => (index === 0 || index === breaks.length - 1 ? 4 : 1));
  const curve = add(
    `B_SPLINE_CURVE_WITH_KNOTS('profile',3,${list(controls)},.UNSPECIFIED.,.F.,.F.,` +
      `${list(multiplicities)},${list(breaks.map(real))},.UNSPECIFIED.)`,
  );
  const surface = add(`SURFACE_OF_REVOLUTION('',${curve},${add(`AXIS1_PLACEMENT('',${point(0, 0)},${alongZ})`)})`);

  const radius = radiusOf(profile);
  const rimFrame = add(`AXIS2_PLACEMENT_3D('',${point(0, heightAt(profile, radius))},${alongZ},${alongX})`);
  const [vertex, onRim] = [controls[0], controls[controls.length - 1]].map((at) => add(`VERTEX_POINT('',${at})`));
  const seam = add(`EDGE_CURVE('',${vertex},${onRim},${curve},.T.)`);
  const rim = add(`EDGE_CURVE('',${onRim},${onRim},${add(`CIRCLE('',${rimFrame},${real(radius)})`)},.T.)`);
  const edges = [`${seam},.T.`, `${rim},.T.`, `${seam},.F.`].map((edge) => add(`ORIENTED_EDGE('',*,*,${edge})`));
  const bound = add(`FACE_OUTER_BOUND('',${add(`EDGE_LOOP('',${list(edges)})`)},.T.)`);
  // The surface's own normal, φ̂ × ρ̂, points to −z; the face is turned to look at the illuminator.
  return add(`ADVANCED_FACE(${name},(${bound}),${surface},.F.)`);
}

function addMillimetreContext(add: AddEntity): string {
  const units = [
    '(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))',
    '(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))',
    '(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())',
  ].map(add);
  const uncertainty = add(
    `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),${units[0]},'distance_accuracy_value','')`,
  );
  return add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${uncertainty})) ` +
      `GLOBAL_UNIT_ASSIGNED_CONTEXT(${list(units)}) REPRESENTATION_CONTEXT('',''))`,
  );
}

function addProduct(add: AddEntity, name: string): string {
  const application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
  add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const product = add(`PRODUCT(${name},${name},'',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
  add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
  const formation = add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const context = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  return add(`PRODUCT_DEFINITION_SHAPE('','',${add(`PRODUCT_DEFINITION('design','',${formation},${context})`)})`);
}

export function stepSurface(request: ExportRequest): string {
  const entities: string[] = [];
  const add: AddEntity = (entity) => `#${entities.push(`#${entities.length + 1}=${entity};`)}`;
  const name = quoted(titleOf(request));
  const face = addFace(add, profileMm(reflectorOf(request)), name);
  const model = add(`SHELL_BASED_SURFACE_MODEL('',(${add(`OPEN_SHELL('',(${face}))`)}))`);
  const shape = add(`MANIFOLD_SURFACE_SHAPE_REPRESENTATION(${name},(${model}),${addMillimetreContext(add)})`);
  add(`SHAPE_DEFINITION_REPRESENTATION(${addProduct(add, name)},${shape})`);

  const program = quoted(`Isoflux ${request.version}`);
  return [
    'ISO-10303-21;',
    'HEADER;',
    "FILE_DESCRIPTION(('The lit face of a reflector'),'2;1');",
    `FILE_NAME(${name},'${new Date().toISOString().slice(0, 19)}',(''),(''),${program},${program},'');`,
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    'ENDSEC;',
    'DATA;',
    ...entities,
    'ENDSEC;',
    'END-ISO-10303-21;',
    '',
  ].join('\n');
}
