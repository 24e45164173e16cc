document.querySelector('form').addEventListener('change', ({ target }) => {
  document.querySelector('limner-art').look = target.value;
});
