import { vue } from '../support/frameworks.js';
import { testPromises } from './promises.js';

testPromises(vue);
