// @vitest-environment jsdom
import { describeSimulatedDom } from './suite.js';

describeSimulatedDom();
