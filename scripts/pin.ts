// Adds new studies, examples and ids to the pin of link format 1, and changes nothing that it holds: npm run pin
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { STUDY_IDS } from '../src/studies/catalogue';
import { addToPin, pinOf, type Pin } from './manual/format-pin';

const FILE = 'test/format-1.json';

const pinned: Pin = existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {};
writeFileSync(FILE, `${JSON.stringify(addToPin(pinned, await pinOf(STUDY_IDS)), null, 2)}\n`);
