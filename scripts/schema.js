// Writes footgun.schema.json. Run with `node --import tsx scripts/schema.js` after adding a rule or a setting.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { settingsSchema } from '../src/config/schema.ts';

const file = new URL('../footgun.schema.json', import.meta.url);
writeFileSync(file, await format(JSON.stringify(settingsSchema()), { ...(await resolveConfig(file)), parser: 'json' }));
