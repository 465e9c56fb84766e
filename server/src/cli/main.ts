#!/usr/bin/env node
import { scheduler } from '../api/scheduler';

const SOLVING_COMMANDS = ['check', 'solve', 'freeze', 'table', 'export', 'sweep'];

// The solver's thread takes as long to start as the rest of this program takes to load, so the two go side by side.
if (SOLVING_COMMANDS.includes(process.argv[2])) scheduler.prepare();
void import('./run');
