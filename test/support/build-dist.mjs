import { execFileSync } from 'node:child_process';

export default function setup(project) {
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: project.config.root, stdio: 'inherit' });
}
