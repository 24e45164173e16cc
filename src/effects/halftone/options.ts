import { choiceRule, numberRule } from '../../core/options.js';
import type { OptionDefinitions } from '../../pipeline/effect.js';
import { colorListRule, colorRule } from '../option-rules.js';

export interface HalftoneOptions {
  /** Dots or lines that would fit across the picture, from 4 to 600. Default: 90. */
  columns: number;
  /** Default: dots. */
  shape: 'dots' | 'lines';
  /** `black`, `cmyk`, or up to four CSS colours, each with a screen of its own. Default: black. */
  inks: 'black' | 'cmyk' | readonly string[];
  /** Any CSS colour, or `transparent`. On dark paper, inks add light. Default: #ffffff. */
  paper: string;
  /** Of the last ink's screen, in degrees from -360 to 360. The others keep their distance. Default: 45. */
  angle: number;
  /** The most of the paper that one ink covers, from 0.05 to 1. Default: 1. */
  maxCoverage: number;
  /** Bare specks in the ink, from 0 to 1. An SVG has none. Default: 0. */
  grain: number;
}

export const NAMED_INKS = {
  black: ['#000000'],
  cmyk: ['#00aeef', '#ec008c', '#fff200', '#161314'],
};

export const options: OptionDefinitions<HalftoneOptions> = {
  columns: { ...numberRule(4, 600), default: 90 },
  shape: { ...choiceRule(['dots', 'lines']), default: 'dots' },
  inks: { ...colorListRule(1, 4, Object.keys(NAMED_INKS)), default: 'black' },
  paper: { ...colorRule, default: '#ffffff' },
  angle: { ...numberRule(-360, 360), default: 45 },
  maxCoverage: { ...numberRule(0.05, 1), default: 1 },
  grain: { ...numberRule(0, 1), default: 0 },
};
