import type { ParentProps } from "solid-js";

export function Section(props: ParentProps<{ id: string; title: string; lead?: string }>) {
  return (
    <section id={props.id} aria-labelledby={`${props.id}-title`} class="scroll-mt-8">
      <h2
        id={`${props.id}-title`}
        class="text-balance text-center font-semibold text-2xl tracking-tight sm:text-3xl"
      >
        {props.title}
      </h2>
      <p class="text-center text-base text-muted not-empty:mt-2">{props.lead}</p>
      <div class="mt-10">{props.children}</div>
    </section>
  );
}
