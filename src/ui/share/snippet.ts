const FRAME_HEIGHT = 560;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };

const escape = (text: string): string => text.replace(/[&"<>]/g, (mark) => ENTITIES[mark]);

/** The HTML that shows an address in a course page. */
export function iframeSnippet(address: string, title: string): string {
  const attributes = {
    src: address,
    title,
    width: '100%',
    height: String(FRAME_HEIGHT),
    style: 'border: 0',
    allow: 'fullscreen',
    loading: 'lazy',
  };
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${escape(value)}"`);
  return `<iframe ${written.join(' ')}></iframe>`;
}
