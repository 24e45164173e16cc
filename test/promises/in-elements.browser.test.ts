import { elements } from '../elements/as-framework.js';
import { testPromises } from './promises.js';

testPromises(elements);
