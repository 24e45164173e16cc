const drawing = new window.Limner.Drawing('#boat', { type: 'oneByOne', durationMs: 4000 });

for (const button of document.querySelectorAll('button')) {
  button.addEventListener('click', () => {
    drawing.setOptions({ type: button.value });
    drawing.reset();
    drawing.play();
  });
}
