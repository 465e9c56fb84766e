// Loaded into every thread of the server under test. Asked over IPC, it says what memory and time the process uses.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- only --require is sure to reach every thread
const { BroadcastChannel, isMainThread } = require('node:worker_threads');

const ANSWER_WITHIN_MS = 1000;
const channel = new BroadcastChannel('memory');
channel.unref();

/** What this thread still holds after a collection. */
function liveBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function answer(question) {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const processorMs = (userCPUTime + systemCPUTime) / 1000;
  const sizes = { peak: maxRSS * 1024, resident: process.memoryUsage.rss(), processorMs };
  if (question !== 'live') return process.send(sizes);
  let live = liveBytes();
  channel.onmessage = ({ data }) => (live += typeof data === 'number' ? data : 0);
  channel.postMessage('collect');
  return setTimeout(() => process.send({ ...sizes, live }), ANSWER_WITHIN_MS);
}

if (isMainThread) process.on('message', answer);
else channel.onmessage = ({ data }) => data === 'collect' && channel.postMessage(liveBytes());
