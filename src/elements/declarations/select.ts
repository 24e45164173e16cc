import { declareElement } from '../run.js';
import { selectDeclaration } from '../field/select-view.js';

export const code = declareElement(selectDeclaration('select'));
