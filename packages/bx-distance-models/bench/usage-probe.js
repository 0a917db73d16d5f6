// Loaded before the command. At its exit, this writes what the process used to descriptor 3.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

function peakKibibytes() {
  // On Linux, maxRSS starts at the size of the parent process.
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

if (isMainThread) {
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    const usage = {
      seconds: performance.now() / 1000,
      cpuSeconds: (user + system) / 1e6,
      megabytes: (peakKibibytes() * 1024) / 1e6,
    };
    writeSync(3, JSON.stringify(usage));
  });
}
