/** The keys that a link keeps for itself. No parameter may have one of these names. */
export const LINK_KEYS: readonly string[] = [
  'v',
  'len',
  'example',
  'tab',
  'mode',
  'along',
  'sweep',
  'metric',
  'enlarge',
  'sliders',
  'show',
  'pin',
];
