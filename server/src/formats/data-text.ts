import { FormatError, refuseIfTooLarge } from './error';
import { decodeText } from './text';

/** What people most often pick in place of a text export, by its first bytes. */
const BINARY_FILES: [signature: string, advice: string][] = [
  ['PK\x03\x04', 'a workbook or a zip archive. Save the sheet as CSV, or unpack the archive'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it'],
  ['\x89HDF', 'HDF5. Export the data as text'],
  ['MATLAB ', 'a MATLAB workspace. Save the data as CSV'],
  ['%PDF', 'a PDF document. Ask for its data as text'],
  ['ASTM-E57', 'an E57 point cloud. Export it as a table of x, y and z'],
  ['LASF', 'a LAS point cloud. Export it as a table of x, y and z'],
  ['ply\nformat binary', 'a binary PLY mesh. Export its points as a table of x, y and z'],
  ['version https://git-lfs', 'a Git LFS pointer, not the data. Run `git lfs pull`'],
];

const notText = (advice: string): FormatError => new FormatError('file-unknown-format', `The file is ${advice}.`);

/** The text of a data file, or the reason why it has none. */
export function dataText(bytes: Uint8Array): string {
  refuseIfTooLarge(bytes);
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  const binary = BINARY_FILES.find(([signature]) => start.startsWith(signature));
  if (binary) throw notText(binary[1]);
  const { text } = decodeText(bytes);
  if (text.slice(0, 4096).includes('\0')) throw notText('binary. Export the data as text');
  if (!/\S/.test(text)) throw notText('empty. Export or copy it again');
  // DOS programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
