// @vitest-environment happy-dom
import { describeSimulatedDom } from './suite.js';

describeSimulatedDom();
