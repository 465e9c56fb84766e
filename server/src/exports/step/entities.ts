/** The syntax of STEP (ISO 10303-21), and the entities that every file has. */
import type { Position } from '../../geometry/pose';
import { hexCode, titleOf, type ExportRequest } from '../request';
import type { Ring } from '../solids/rings';

/** Writes an entity and gives its reference. */
export type AddEntity = (entity: string) => string;

const LONGEST_NAME = 80;

/**
 * Apostrophes and backslashes are doubled, and what is not ASCII is written by its code. So is an apostrophe before
 * a comma or a bracket, which OpenCASCADE takes for the end of the string even when it is doubled.
 */
export function quoted(text: string): string {
  const shortened = [...text].slice(0, LONGEST_NAME).join('');
  const escaped = shortened.replace(/(['\\])(?!\s*[,)])|['\\]|[^ -~]/gu, (character, doubled) => {
    if (doubled) return character + character;
    const code = character.codePointAt(0) ?? 0;
    return code > 0xffff ? `\\X4\\${hexCode(code, 8)}\\X0\\` : `\\X2\\${hexCode(code, 4)}\\X0\\`;
  });
  return `'${escaped}'`;
}

/** A real number must have a point. */
export const real = (value: number): string => value.toFixed(9).replace(/0+$/, '');
export const list = (items: (string | number)[]): string => `(${items.join(items.length > 4 ? ',\n' : ',')})`;

export const logical = (value: boolean): string => (value ? '.T.' : '.F.');

export const addPoint = (add: AddEntity, at: Position): string => add(`CARTESIAN_POINT('',${list(at.map(real))})`);

export const addDirection = (add: AddEntity, along: Position): string => add(`DIRECTION('',${list(along.map(real))})`);

export const addPlacement = (add: AddEntity, { centre, axis, start }: Omit<Ring, 'radius'>): string =>
  add(`AXIS2_PLACEMENT_3D('',${addPoint(add, centre)},${addDirection(add, axis)},${addDirection(add, start)})`);

export function addMillimetreContext(add: AddEntity): string {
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

export function addApplication(add: AddEntity): string {
  const application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
  add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  return application;
}

/** Gives the definition of a named product that has this shape. */
export function addProduct(add: AddEntity, application: string, name: string, shape: string): string {
  const product = add(`PRODUCT(${name},${name},'',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
  add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
  const formation = add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const context = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  const definition = add(`PRODUCT_DEFINITION('design','',${formation},${context})`);
  add(`SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`);
  return definition;
}

export function stepFile(request: ExportRequest, description: string, write: (add: AddEntity) => void): string {
  const entities: string[] = [];
  write((entity) => `#${entities.push(`#${entities.length + 1}=${entity};`)}`);
  const [name, program] = [titleOf(request), `Isoflux ${request.version}`].map(quoted);
  return [
    'ISO-10303-21;',
    'HEADER;',
    `FILE_DESCRIPTION((${quoted(description)}),'2;1');`,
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
