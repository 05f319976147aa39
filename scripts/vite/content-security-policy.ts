import type { Plugin } from 'vite';

/** Formulas arrive in links from strangers: no script may be made from text, and nothing may leave the origin. */
const POLICY = [
  "default-src 'self'",
  // Plotly and KaTeX set styles in line; Plotly makes heat maps and exports through data and blob addresses.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** For the build only: the development server injects scripts of its own. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [
      { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
    ],
  };
}
