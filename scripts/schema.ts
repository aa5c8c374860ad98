// Writes footgun.schema.json from the settings' keys and the rules.
import { writeFileSync } from 'node:fs';
import { settingsSchema } from '../src/config/schema.ts';

writeFileSync(
  new URL('../footgun.schema.json', import.meta.url),
  `${JSON.stringify(settingsSchema(), undefined, 2)}\n`,
);
