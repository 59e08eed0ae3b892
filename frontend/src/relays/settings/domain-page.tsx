import Globe from "lucide-solid/icons/globe";
import { createSignal, Match, Switch } from "solid-js";
import { createAction, invalidField } from "../../ui/action.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Failure } from "../../ui/failure.tsx";
import { TextField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { Empty } from "../../ui/states.tsx";
import { useRelay } from "../current-relay.ts";
import { relayPath } from "../relay-labels.ts";
import { updateRelay } from "../relay-queries.ts";
import { DomainRecords } from "./domain-records.tsx";

export default function DomainPage() {
  const relay = useRelay();
  return (
    <Switch fallback={<DomainForm />}>
      <Match when={relay().custom_domain}>
        <DomainRecords />
      </Match>
      <Match when={relay().plan === "free"}>
        <Card>
          <Empty
            icon={Globe}
            title="Use your own domain"
            action={
              <ButtonLink variant="primary" href={relayPath(relay(), "settings/plan")}>
                See plans
              </ButtonLink>
            }
          >
            On a paid plan, your relay can have an address like chat.yourclub.org.
          </Empty>
        </Card>
      </Match>
    </Switch>
  );
}

function DomainForm() {
  const relay = useRelay();
  const [domain, setDomain] = createSignal("");
  const add = createAction(async () => {
    if (!domain().trim()) throw invalidField("custom_domain", "Enter a domain that you own.");
    await updateRelay(relay().id, { custom_domain: domain() });
  }, ["custom_domain"]);
  return (
    <Form action={add}>
      <Card
        title="Your own domain"
        description="Give the relay an address of your own. The one it has now keeps working."
        footer={
          <Button type="submit" variant="primary" busy={add.busy()}>
            Add domain
          </Button>
        }
      >
        <div class="flex flex-col gap-4">
          <TextField
            label="Domain"
            name="custom_domain"
            placeholder="chat.yourclub.org"
            hint="Pick a name that is not in use for your website. Next, we show you two records to add."
            autocapitalize="none"
            spellcheck={false}
            value={domain()}
            onInput={setDomain}
            error={add.errorAt("custom_domain")}
          />
          <Failure error={add.error()} />
        </div>
      </Card>
    </Form>
  );
}
