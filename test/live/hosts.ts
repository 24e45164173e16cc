import * as vueUse from '@vueuse/core';
import * as vueUseRx from '@vueuse/rxjs';
import { onTestFinished } from 'vitest';
import * as react from '../../src/react/index.js';
import * as vue from '../../src/vue/index.js';
import { accessible, mounters } from './mount-hook.js';
import { until } from './peer.js';

function host(name, framework, library) {
  function mount(use, input) {
    const hook = accessible(framework, mounters[framework](library, use, input));
    let isMounted = true;
    function unmount() {
      if (isMounted) hook.unmount();
      isMounted = false;
    }
    onTestFinished(unmount);
    return { ...hook, unmount };
  }
  return { name, mount, isReact: framework === 'React' };
}

export const ours = [host('React', 'React', react), host('Vue', 'Vue', vue)];
/** What runs on all of these shows that changing the import is enough. */
export const all = [...ours, host('VueUse', 'Vue', { ...vueUse, ...vueUseRx })];

export async function openTab() {
  const tab = window.open();
  onTestFinished(() => tab.close());
  const script = tab.document.createElement('script');
  Object.assign(script, { type: 'module', src: `${location.origin}/test/live/tab.ts` });
  tab.document.head.append(script);
  await until(() => tab.mountHook);
  return tab;
}
