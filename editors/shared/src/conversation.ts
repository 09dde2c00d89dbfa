// Passes the program's questions to the user, and the user's answers back.
import type { Answer, Choice, Position, Question, Refusal } from "./protocol";
import type { Request, RequestName } from "./protocol";

/** How a client asks and tells. What the user declines gives `undefined`. */
export interface User {
  choose(title: string, detail: string, labels: string[]): PromiseLike<string | undefined>;
  askText(prompt: string, examples: string): PromiseLike<string | undefined>;
  tell(refusal: Refusal): PromiseLike<unknown>;
  goTo(position: Position): unknown;
}

export type Conclusion<Name extends RequestName> = Exclude<Answer<Name>, Question | Refusal> & {
  /** So that a request which follows from this one need not ask again. */
  answers: string[];
};

/** Gives nothing if the user cancels, or has been told of a refusal. */
export async function converse<Name extends RequestName>(
  request: Request<Name>,
  send: (request: Request<Name>) => Promise<Answer<Name>>,
  user: User,
): Promise<Conclusion<Name> | undefined> {
  const answers = request.answers ?? [];
  const answer: Answer<RequestName> = await send(request);
  if (answer.outcome !== "question" && answer.outcome !== "refused") {
    return { ...answer, answers } as Conclusion<Name>;
  }
  if (answer.position) await user.goTo(answer.position);
  if (answer.outcome === "refused") {
    await user.tell(answer);
    return undefined;
  }
  const labels = answer.choices.map(({ label }) => label);
  const pressed = await user.choose(answer.title, answer.detail, labels);
  const choice = answer.choices.find(({ label }) => label === pressed);
  const given = choice && (await completed(choice, user));
  if (given === undefined) return undefined;
  return converse({ ...request, answers: [...answers, given] }, send, user);
}

async function completed(choice: Choice, user: User): Promise<string | undefined> {
  if (!choice.prompt) return choice.answer;
  const typed = (await user.askText(choice.prompt, choice.examples ?? ""))?.trim();
  return typed ? choice.answer + typed : undefined;
}
