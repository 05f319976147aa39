// Stands in for a server that a reader would leave running: starts it on a free port, fetches the page, and stops it.
import { spawn } from 'node:child_process';

const [command, ...args] = process.argv.slice(2);
const server = spawn(command, [...args, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
process.exitCode = 1;
server.stdout.once('data', async (line) => {
  try {
    process.stdout.write(line);
    const page = await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0]);
    if ((await page.text()).includes('Fracscope')) process.exitCode = 0;
  } finally {
    server.kill();
  }
});
