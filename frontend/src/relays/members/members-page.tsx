import { PayersCard } from "../../membership/payers-card.tsx";
import { BansCard } from "./bans-card.tsx";
import { MembersCard } from "./members-card.tsx";
import { RolesCard } from "./roles-card.tsx";

export default function MembersPage() {
  return (
    <>
      <MembersCard />
      <PayersCard />
      <div class="grid items-start gap-6 lg:grid-cols-2">
        <RolesCard />
        <BansCard />
      </div>
    </>
  );
}
