/** Whether a look is made of strokes. Those have a benchmark and targets of their own. */
export const isDrawn = ({ steps }) => steps.some(({ effect }) => effect === 'strokes');
