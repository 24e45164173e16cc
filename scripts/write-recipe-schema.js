import { writeFileSync } from 'node:fs';
import { recipeJsonSchema } from '../dist/src/node/recipe/json-schema.js';

writeFileSync('dist/recipe.schema.json', `${JSON.stringify(recipeJsonSchema(), null, 2)}\n`);
