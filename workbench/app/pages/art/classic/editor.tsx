import { effectSchemas } from 'limner/schema';
import { type ReactElement, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { KINDS, linkTo } from '../../../folder/kinds.js';
import { RecipeBar } from '../../../folder/recipe-bar.js';
import { type Values, withoutSample } from '../../../folder/recipe-settings.js';
import { DEFAULT_ASPECT, writeSteps } from '../../../folder/recipe-steps.js';
import { stemOf } from '../../../parts/download.js';
import { Icon } from '../../../parts/icon.js';
import { Studio } from '../../../parts/studio.js';
import { useSettings } from '../../../parts/use-settings.js';
import { Downloads } from '../downloads.js';
import { LookPicker } from '../look-picker.js';
import { StepOptions } from '../step-options.js';
import type { OwnSource } from '../use-own-source.js';
import { usePicture } from '../use-picture.js';
import type { Drawn } from './classic.js';
import { CLASSICS, type ClassicName } from './classics.js';

/** The effect's step, with those of the options that a step has too. */
function asSteps(effect: ClassicName, options: Values): string {
  const schema = effectSchemas[effect].options;
  const shared = Object.entries(options).filter(([name, value]) => schema[name]?.accepts(value));
  return writeSteps([{ effect, options: Object.fromEntries(shared) }]);
}

/** The editor, on a version 1 recipe or a link of its time. A look or steps start a new recipe, and leave this one as it is. */
export function ClassicEditor({
  name,
  ownSource,
}: {
  name: ClassicName;
  ownSource: OwnSource;
}): ReactElement {
  const { spec, schema, hasSource, formats, downloads, Preview, snippets, fit } = CLASSICS[name];
  const settings = useSettings(spec);
  const sample = settings.value.picture as string;
  const options = useMemo(() => withoutSample(settings.value), [settings.value]);
  const [drawn, setDrawn] = useState<Drawn>({});

  /** Only a picture that was just picked is fitted: a link, or a step back, has options of its own. */
  const wantsFit = useRef(/[?&]source=/.test(location.hash) && !settings.isInUrl);
  const picture = usePicture(ownSource, {
    sample,
    isUnused: !hasSource,
    onPick(picked) {
      wantsFit.current = true;
      if (picked) settings.patch({ picture: picked });
    },
  });
  const { source, copies } = picture;
  const fitPicture = useEffectEvent(() => {
    if (!copies || !wantsFit.current) return;
    wantsFit.current = false;
    if (fit) settings.amend(fit(copies.size, options));
  });
  useEffect(() => fitPicture(), [copies]);

  const withSteps = linkTo('art', {
    ...(hasSource ? picture.params : { aspect: String(DEFAULT_ASPECT) }),
    steps: asSteps(name, options),
    seed: String(options.seed),
  });

  return (
    <Studio
      className="editor"
      title="Editor"
      lede={`${KINDS[name]}, as a version 1 recipe has them.`}
      settings={settings}
      sources={hasSource && picture.buttons}
      notice={picture.problem ?? drawn.problem}
      dragging={hasSource && picture.dragging}
      tray={
        <>
          {hasSource && (
            <div className="row art-tools">
              <p className="caption">{source.name}</p>
              {downloads && (
                <Downloads
                  formats={downloads}
                  stem={`${stemOf(source.name)}-${name}`}
                  makeFile={drawn.makeFile}
                />
              )}
            </div>
          )}
          {hasSource && (
            <LookPicker
              base={copies?.thumbnail}
              onPick={(look) => location.assign(linkTo('art', { ...picture.params, look }))}
            />
          )}
        </>
      }
      recipe={
        <RecipeBar
          effect={name}
          formats={formats}
          settings={settings}
          subject={hasSource ? picture.subject : undefined}
          obstacle={picture.obstacle}
          onSource={ownSource.close}
        />
      }
      controls={
        <section className="panel" aria-label="Options">
          <div className="steps">
            <p className="caption">
              This keeps its options and its picture. Steps can do more, but draw differently, so
              they start a new recipe.
            </p>
            <a className="button" href={withSteps}>
              Go on with steps <Icon name="arrow" />
            </a>
          </div>
          <StepOptions
            label={KINDS[name]}
            schema={schema}
            given={options}
            effective={drawn.effective}
            onChange={(next) => settings.set({ picture: sample, ...next })}
          />
        </section>
      }
      snippets={snippets(source, options)}
    >
      <Preview source={source} options={options} onDrawn={setDrawn} />
    </Studio>
  );
}
