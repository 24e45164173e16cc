'use client';

import { createElement, type ReactElement, type ReactNode } from 'react';
import { type BorderClasses, classRules, figureRules } from '../../motion/border/options.js';
import { SvgBorder as Border } from '../../react/border.js';
import { knownOptions } from '../known-options.js';

export type PathType = (string | { from: string; to: string })[];

export interface FiguresDefaultParams {
  /** It has no effect, as in the original. */
  pathMorphByIndex?: Record<number, string>;
  type?: 'polygon' | 'polyline';
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
}

export interface FigureType extends FiguresDefaultParams {
  path: PathType;
}

export type FiguresType = FigureType[];

export interface SvgBorderProps {
  figures?: FiguresType;
  /** Another name for `figures`. */
  borderConf?: FiguresType;
  figuresDefaultParams?: FiguresDefaultParams;
  children?: ReactNode;
  classes?: object;
  drawProgress?: number[];
  morphProgress?: number[];
}

/** A frame or background that follows its content's box. */
export default function SvgBorder({
  borderConf,
  figures = borderConf,
  figuresDefaultParams,
  classes,
  ...props
}: SvgBorderProps): ReactElement {
  return createElement(Border, {
    ...props,
    figures: figures?.map((figure) => ({
      ...knownOptions(figureRules, figure),
      path: figure.path,
    })),
    figuresDefaultParams: figuresDefaultParams && knownOptions(figureRules, figuresDefaultParams),
    classes: classes && knownOptions<BorderClasses>(classRules, classes),
  });
}
