import { checkArt } from './art.js';
import { checkBorder } from './border.js';
import { checkClouds } from './clouds.js';
import { checkControls } from './controls.js';
import { checkDistort } from './distort.js';
import { checkDraw } from './draw.js';
import { checkElements } from './elements.js';
import { checkHandwriting } from './handwriting.js';
import { checkLetters } from './letters.js';
import { checkPolicy } from './policy.js';
import { checkProgress } from './progress.js';
import { checkRolls } from './rolls.js';
import { checkWave } from './wave.js';

export function checkAll(tab) {
  checkArt(tab);
  checkBorder(tab);
  checkClouds(tab);
  checkControls(tab);
  checkDistort(tab);
  checkDraw(tab);
  checkElements(tab);
  checkHandwriting(tab);
  checkLetters(tab);
  checkPolicy(tab);
  checkProgress(tab);
  checkRolls(tab);
  checkWave(tab);
}
