import { expect, test } from 'vitest';
import { MOST_QR_CHARACTERS, qrCodeOf } from './qr-code';
import { reachOf } from './reach';
import { iframeSnippet } from './snippet';

test.each(
  Object.entries({
    'this computer': ['localhost:4173', 'a.localhost', '127.0.0.1', '127.8.0.2:80', '[::1]:3000', '0.0.0.0'],
    'this network': ['192.168.1.4:8000', '10.0.0.7', '172.31.0.1', 'laptop.local', '[fd12::1]'],
    anyone: ['example.org', 'localhost.example.org', '127.0.0.1.example.org', '172.32.0.1', 'notlocalhost'],
  }),
)('addresses that %s can open', (reach, hosts) => {
  for (const host of hosts) expect(reachOf(`http://${host}/a/#/b`), host).toBe(reach);
});

test('a file opens only on this computer', () => {
  expect(reachOf('file:///site/index.html')).toBe('this computer');
});

test('text cannot leave its attribute in the snippet', () => {
  const snippet = iframeSnippet('https://example.org/#/a?v=1&reg=2', '"><b>');
  expect(snippet).toContain('src="https://example.org/#/a?v=1&amp;reg=2" title="&quot;&gt;&lt;b&gt;"');
});

test('a QR code grows dense, and ends at the largest size of the standard', () => {
  const codeOf = (length) => qrCodeOf('a'.repeat(length));
  expect(codeOf(271)).toMatchObject({ size: 57 + 8, dense: false });
  expect(codeOf(272).dense).toBe(true);
  expect(codeOf(MOST_QR_CHARACTERS).size).toBe(177 + 8);
  expect(codeOf(MOST_QR_CHARACTERS + 1)).toBeUndefined();
});
