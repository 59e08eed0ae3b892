import { createSignal, type JSX, Show } from "solid-js";

type Props = {
  /** Picks the colour, so that one person or relay always has the same. */
  seed: string;
  name?: string | undefined;
  picture?: string | undefined;
  /** Shown when there is neither picture nor name. */
  fallback?: JSX.Element;
  class: string;
};

export function Avatar(props: Props) {
  const [broken, setBroken] = createSignal<string>();
  const picture = () => {
    const url = props.picture;
    return url && url !== broken() && mayLoad(url) ? url : undefined;
  };
  const initial = () => props.name?.match(/[\p{L}\p{N}]/u)?.[0].toUpperCase();
  const hue = () => [...props.seed].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 360, 0);
  return (
    <span
      aria-hidden="true"
      class={`flex shrink-0 select-none items-center justify-center overflow-hidden font-semibold ${props.class}`}
      style={{
        background: `light-dark(oklch(0.91 0.05 ${hue()}), oklch(0.34 0.06 ${hue()}))`,
        color: `light-dark(oklch(0.36 0.09 ${hue()}), oklch(0.9 0.06 ${hue()}))`,
      }}
    >
      <Show when={picture()} fallback={initial() ?? props.fallback}>
        <img
          src={picture()}
          alt=""
          loading="lazy"
          referrerpolicy="no-referrer"
          onError={() => setBroken(props.picture)}
          class="size-full object-cover"
        />
      </Show>
    </span>
  );
}

/** Plain HTTP is for the sandbox, whose media is on loopback; the page's policy blocks the rest. */
function mayLoad(url: string): boolean {
  if (/^https:\/\//i.test(url)) return true;
  const onLoopback = /^http:\/\/(127\.0\.0\.1|([a-z0-9-]+\.)?localhost)(:\d+)?\//;
  return onLoopback.test(url) && onLoopback.test(location.href);
}
