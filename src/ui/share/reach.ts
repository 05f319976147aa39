/** Who can open an address. */
export type Reach = 'this computer' | 'this network' | 'anyone';

const LOOPBACK = /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const PRIVATE =
  /^(?:(?:10\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))(?:\.\d+){2}|\[f[cd][\da-f]{2}:.*\]|.+\.local)$/;

export function reachOf(address: string): Reach {
  const { protocol, hostname } = new URL(address);
  if (protocol === 'file:' || LOOPBACK.test(hostname)) return 'this computer';
  return PRIVATE.test(hostname) ? 'this network' : 'anyone';
}
