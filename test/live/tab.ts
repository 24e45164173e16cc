import * as React from '../../src/react/index.js';
import * as Vue from '../../src/vue/index.js';
import { accessible, mounters } from './mount-hook.js';

// Runs in a second tab, with its own copy of every module.
window.mountHook = (framework, name, ...args) =>
  accessible(
    framework,
    mounters[framework]({ React, Vue }[framework], (library) => library[name](...args)),
  );
