import {
  type ArtController,
  type ArtFormat,
  type Look,
  type LookName,
  looks,
  type Step,
} from 'limner/art';
import type { RecipeStep } from 'limner/node';
import { effectSchemas, motionSchema } from 'limner/schema';
import { type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import { RecipeBar } from '../../folder/recipe-bar.js';
import { DEFAULT_ASPECT, readSteps, splitMotion, writeSteps } from '../../folder/recipe-steps.js';
import type { ExportWatch } from '../../folder/export-on-server.js';
import { AnyField } from '../../parts/any-field.js';
import { stemOf } from '../../parts/download.js';
import { Icon } from '../../parts/icon.js';
import { OptionGroups } from '../../parts/option-panel.js';
import { Segmented } from '../../parts/segmented.js';
import { without } from '../../parts/settings-url.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import { Downloads } from './downloads.js';
import { fileOf, isMovingFile, movingFile, paintFile } from './export-file.js';
import { LookPicker } from './look-picker.js';
import { Preview } from './preview.js';
import { type ArtSettings, SETTINGS, wholeSchema } from './settings.js';
import { isMoving } from './source-copies.js';
import { artSnippets } from './snippets.js';
import { StepList } from './step-list.js';
import { StepOptions } from './step-options.js';
import {
  activeSteps,
  formatsOf,
  motionOfEffects,
  needsSource,
  withoutFiles,
  withoutSource,
} from './steps.js';
import { Timeline } from './timeline.js';
import type { OwnSource } from './use-own-source.js';
import { usePicture } from './use-picture.js';

const NO_MOTION = Object.fromEntries(Object.keys(motionSchema).map((name) => [name, undefined]));
const WIDTHS = [480, 800, 1600, 3200];

/** The same object for as long as the step is the same, so that the looks are not painted again for nothing. */
function useSteadyStep(step: Step | undefined): Step | undefined {
  const text = useDeferredValue(step && writeSteps([step]));
  return useMemo(() => (text ? readSteps(text)[0] : undefined), [text]);
}

/** Makes art of a picture, from a look or from steps. */
export function Editor({ ownSource }: { ownSource: OwnSource }): ReactElement {
  const settings = useSettings(SETTINGS);
  const { look, steps: written, seed, aspect, alt } = settings.value;
  const steps = useMemo<readonly RecipeStep[]>(
    () => (look ? looks[look].steps : readSteps(written as string)),
    [look, written],
  );
  const lookMotion = look && (looks[look] as Look).motion;
  const [ownMotion] = splitMotion(settings.value);
  const motion = (lookMotion ?? ownMotion) && { ...lookMotion, ...ownMotion };
  const painted = useMemo(() => activeSteps(steps).map(withoutFiles), [steps]);
  const effectMotion = motionOfEffects(painted);
  const picture = usePicture(ownSource, {
    sample: settings.value.picture,
    isUnused: !!aspect,
    onPick: (sample) => settings.patch({ aspect: undefined, ...(sample && { picture: sample }) }),
  });
  const source = aspect ? undefined : picture.source;
  const lack = !source && needsSource(painted) ? 'The first step needs a picture.' : undefined;
  const backdrop = useSteadyStep(source || lack ? undefined : painted[0]);

  const [wanted, select] = useState(Infinity);
  const selected = Math.min(wanted, steps.length - 1);
  const step = steps.at(selected);
  const [isComparing, setComparing] = useState(false);
  const [chosenWidth, setWidth] = useState<number>();
  const width = chosenWidth ?? (motion || (source && isMoving(source.src)) ? WIDTHS[1] : WIDTHS[2]);
  const [preview, setPreview] = useState<{ controller?: ArtController; problem?: string }>({});
  const { controller } = preview;
  // The looks wait for the preview, which would otherwise share the cores with all of them and come last.
  const thumbnail = controller || preview.problem ? picture.copies?.thumbnail : undefined;

  const setSteps = (next: readonly RecipeStep[], more?: Partial<ArtSettings>): void =>
    settings.patch({ steps: writeSteps(next), ...motion, ...more });

  function pickLook(name: LookName): void {
    const { motion: own } = looks[name] as Look;
    // One look that draws itself hands its motion on to the next.
    const isKept = effectMotion && motionOfEffects(looks[name].steps);
    if (source) settings.patch({ look: name, steps: undefined, ...(!isKept && NO_MOTION) });
    else setSteps(withoutSource(looks[name].steps, steps), own);
    select(Infinity);
  }

  function togglePicture(): void {
    if (!source) return settings.patch({ aspect: undefined });
    if (isMoving(source.src)) ownSource.close();
    setSteps(withoutSource(steps, steps), { aspect: DEFAULT_ASPECT });
    select(0);
  }

  function makeFile(format: ArtFormat, watch: ExportWatch): Promise<Blob> {
    const request = { format, width, alt: alt ?? source?.alt ?? '' };
    if (isMovingFile(format, controller))
      return movingFile(source, { steps: painted, motion, seed, aspect }, request, watch);
    // Only the preview knows which frame is showing.
    return controller && (controller.get().durationMs || (source && isMoving(source.src)))
      ? fileOf(controller, request)
      : paintFile({ src: source?.src, steps: painted, seed }, aspect, request);
  }

  return (
    <Studio
      className="editor"
      title="Editor"
      lede="Drop or paste a photo, and pick a look."
      settings={settings}
      sources={
        <>
          {picture.buttons}
          <button className="button" aria-pressed={!source} onClick={togglePicture}>
            No picture
          </button>
        </>
      }
      notice={picture.problem ?? lack ?? preview.problem}
      dragging={picture.dragging}
      tray={
        <>
          {controller && <Timeline controller={controller} />}
          <div className="row art-tools">
            {source && (
              <button
                className="button"
                aria-pressed={isComparing}
                onClick={() => setComparing(!isComparing)}
              >
                <Icon name="compare" /> Compare
              </button>
            )}
            {effectMotion && source && !isMoving(source.src) && (
              <button
                className="button"
                aria-pressed={!!motion}
                onClick={() =>
                  settings.patch(motion ? NO_MOTION : { durationMs: effectMotion.durationMs })
                }
              >
                <Icon name="play" /> Draw itself
              </button>
            )}
            <p className="caption">{source?.name}</p>
            <Segmented
              label="Width of a download"
              choices={WIDTHS}
              value={width}
              nameOf={(choice) => `${choice} px`}
              onChange={setWidth}
            />
            <Downloads
              formats={formatsOf(painted)}
              stem={`${stemOf(source?.name ?? 'new')}-${look ?? 'art'}`}
              makeFile={controller && makeFile}
            />
          </div>
          <LookPicker base={source ? thumbnail : backdrop} current={look} onPick={pickLook} />
        </>
      }
      recipe={
        <RecipeBar
          effect="art"
          formats={formatsOf(painted)}
          settings={settings}
          subject={source && picture.subject}
          obstacle={picture.obstacle ?? lack}
          onSource={ownSource.close}
        />
      }
      controls={
        <section className="panel" aria-label="Options">
          <StepList steps={steps} selected={selected} onSelect={select} onChange={setSteps} />
          {step && (
            <StepOptions
              key={`${selected} ${step.effect}`}
              label={effectSchemas[step.effect].label}
              about={effectSchemas[step.effect].description}
              schema={effectSchemas[step.effect].options}
              given={step.options ?? {}}
              hasRamps
              onChange={(options) => setSteps(steps.with(selected, { ...step, options }))}
            />
          )}
          <OptionGroups schema={motionSchema}>
            {(name, option) => (
              <AnyField
                option={option}
                given={ownMotion?.[name as keyof typeof motionSchema]}
                effective={
                  motion?.[name as keyof typeof motionSchema] ??
                  effectMotion?.[name as keyof typeof motionSchema] ??
                  (name === 'loop' ? !!controller?.get().durationMs : undefined)
                }
                onChange={(value) => settings.patch({ [name]: value })}
              />
            )}
          </OptionGroups>
          <OptionGroups schema={source ? without(wholeSchema, 'aspect') : wholeSchema}>
            {(name, option) => (
              <AnyField
                option={option}
                given={settings.value[name as keyof typeof wholeSchema]}
                onChange={(value) => settings.patch({ [name]: value ?? option.default })}
              />
            )}
          </OptionGroups>
        </section>
      }
      snippets={artSnippets(source, settings.value, steps)}
    >
      <Preview
        src={source && picture.copies?.preview}
        aspect={aspect}
        alt={alt ?? (source ? `${source.alt}, as art` : 'The art')}
        steps={painted}
        motion={motion}
        seed={seed}
        isComparing={isComparing}
        onState={setPreview}
      />
    </Studio>
  );
}
