// Writes the reference of studies from their definitions: npm run docs
import { writeFileSync } from 'node:fs';
import { loadAllStudies } from '../src/studies/catalogue';
import { studiesPage } from './manual/studies-page';

writeFileSync('docs/studies.md', studiesPage(await loadAllStudies()));
