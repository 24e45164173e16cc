import { react } from '../support/frameworks.js';
import { testPromises } from './promises.js';

testPromises(react);
