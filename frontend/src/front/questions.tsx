import { For } from "solid-js";
import { Section } from "./section.tsx";

const QUESTIONS = [
  {
    question: "What is a relay?",
    answer:
      "The place where a community's messages are kept. Members' apps connect to it to post and to catch up. Yours has its own address and its own rules.",
  },
  {
    question: "What is Nostr?",
    answer:
      "An open way for apps to exchange messages, much as email is. No company owns it, and one account works in every app.",
  },
  {
    question: "Do I need an account first?",
    answer:
      "No. A Nostr account is a key that you keep. If you don't have one, you can make one here as you sign in.",
  },
  {
    question: "What if I miss a payment?",
    answer:
      "We remind you first. If the bill stays unpaid, your paid relays are suspended with nothing erased, and they come back when you pay.",
  },
];

export function Questions() {
  return (
    <Section id="questions" title="New to all this?">
      <dl class="mx-auto grid max-w-4xl gap-x-12 gap-y-8 sm:grid-cols-2">
        <For each={QUESTIONS}>
          {({ question, answer }) => (
            <div>
              <dt class="font-semibold text-[15px]">{question}</dt>
              <dd class="mt-1 text-muted leading-relaxed">{answer}</dd>
            </div>
          )}
        </For>
      </dl>
    </Section>
  );
}
