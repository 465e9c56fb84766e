/** The thread on which specs are solved. It lives on between tasks, with its code warm and its results remembered. */
import { serveTasks } from '../runtime/serve-tasks';
import { TASKS } from './tasks';

serveTasks(TASKS);
