import { Pagination, Select, type SelectHandle, Typeahead } from 'limner/react';
import { createSearch } from 'limner/select';
import * as vue from 'limner/vue';
import { useRef, useState } from 'react';
import { h } from 'vue';

const options = [{ value: 1, label: 'One', population: 3 }];

export const population: number = createSearch(options).find('one')[0].population;

export function Form() {
  const [one, setOne] = useState<number | null>(null);
  const [many, setMany] = useState<string[]>([]);
  const [page, setPage] = useState(1);
  const handle = useRef<SelectHandle>(null);
  return (
    <>
      <Select ref={handle} options={options} value={one} onChange={setOne} help={<b>Help</b>} />
      <Typeahead multiple value={many} onChange={setMany} filterFn={async () => options} />
      {/* @ts-expect-error: a list needs `multiple` */}
      <Select value={many} />
      <Pagination currentPage={page} totalPages={9} onPageChange={setPage} />
    </>
  );
}

export const inVue = [
  h(vue.Typeahead, { options, modelValue: 1, multiple: false }),
  h(vue.Pagination, { totalPages: 9, 'onUpdate:currentPage': (page) => page.toFixed() }),
];
export const open = (select: InstanceType<typeof vue.Select>) => select.open();
