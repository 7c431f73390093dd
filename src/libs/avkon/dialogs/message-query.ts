// CAknMessageQueryDialog and its control: a heading over a longer text that scrolls.
import { type CallBack, declareExports, type Descriptor, HostState, inherited, type Task } from '../../../abi/index.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { Message } from '../../../ui/popups/parts.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { currentLook } from '../../cone/widget-control.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { EikImage } from '../../eikcoctl/image.js';
import { attachWidget, drawWidget, redraw, widgetOf } from '../../eikcoctl/shown-widget.js';
import { Softkey } from '../../eikcore/commands.js';
import { NO_COMPONENTS } from './heading-pane.js';
import { QUERY_OVERRIDES, QueryDialog, TONE_TYPES } from './query-dialog.js';

const TAGGED_LINK = /(?<=<AknMessageQuery Link>).*?(?=<\/AknMessageQuery Link>)/gs;
/** Bold text is shown plain. */
const MARKUP = /<\/?AknMessageQuery (Link|Bold)>/g;

export function setMessage(control: Control, text: string, links: readonly string[] = []): void {
  Object.assign(widgetOf<Message>(control), {
    text: text.replace(MARKUP, ''),
    links: text.match(TAGGED_LINK) ?? links,
  });
  redraw(control);
}

const contents = new HostState<{
  message?: string;
  heading?: string;
  image?: EikImage | null;
  links: string[];
  callBacks: CallBack[];
}>('CAknMessageQueryDialog');

class MessageQuery extends QueryDialog.extend('CAknMessageQueryDialog') {
  constructMessage(
    tone: number,
    message?: Descriptor | null,
    heading?: Descriptor | null,
    image?: EikImage | null,
  ): this {
    contents.set(this.constructQuery(tone), {
      message: message?.text,
      heading: heading?.text,
      image,
      links: [],
      callBacks: [],
    });
    return this;
  }

  *show(changes: { message?: string; heading?: string } = {}): Task {
    const { message, heading, image, links } = Object.assign(contents.of(this), changes);
    const [control] = this.controlsOfType(ControlType.MessageQuery);
    const { headingPane } = this;
    if (control && (message !== undefined || links.length > 0))
      setMessage(control, message ?? widgetOf<Message>(control).text, links);
    if (headingPane && heading !== undefined) yield* headingPane.setTextL(heading);
    if (headingPane && image) yield* headingPane.setImage(image);
    yield* this.update();
  }
}

const { method, func, declarations } = declareExports({
  ...TONE_TYPES,
  CAknMessageQueryControl: Control,
  CAknMessageQueryDialog: MessageQuery,
  CEikImage: EikImage,
  TResourceReader: GuestResourceReader,
});

method('CAknMessageQueryControl::ConstructFromResourceL(TResourceReader&)', (control, source, guest) => {
  attachWidget(control, new Message(currentLook(guest)));
  setMessage(
    control,
    source.read((reader) => reader.ltext()),
  );
});
method('CAknMessageQueryControl::SetMessageTextL(TDesC16*)', (control, text) => setMessage(control, text?.text ?? ''));
method('CAknMessageQueryControl::Draw(TRect const&) const', drawWidget);
method(
  'CAknMessageQueryControl::LinkHighLighted() const',
  (control) => widgetOf<Message>(control).currentLink !== undefined,
);
method('CAknMessageQueryControl::OfferKeyEventL(TKeyEvent const&, TEventCode)', (control, { code }, type) => {
  redraw(control);
  return type === EventType.Key && widgetOf<Message>(control).handleKey(code);
});

const NEW = 'CAknMessageQueryDialog::CAknMessageQueryDialog';

func('CAknMessageQueryDialog::NewL(TDesC16&, CAknQueryDialog::TTone const&)', (message, tone, guest) =>
  guest.createL(MessageQuery).constructMessage(tone, message),
);
method(`${NEW}()`, (query) => query.constructMessage(0));
method(`${NEW}(CAknQueryDialog::TTone)`, (query, tone) => query.constructMessage(tone));
method(`${NEW}(TDesC16*, TDesC16*)`, (query, message, heading) => query.constructMessage(0, message, heading));
method(`${NEW}(TDesC16*, TDesC16*, CAknQueryDialog::TTone)`, (query, message, heading, tone) =>
  query.constructMessage(tone, message, heading),
);
method(`${NEW}(TDesC16*, TDesC16*, CEikImage*)`, (query, message, heading, image) =>
  query.constructMessage(0, message, heading, image),
);
method(`${NEW}(TDesC16*, TDesC16*, CEikImage*, CAknQueryDialog::TTone)`, (query, message, heading, image, tone) =>
  query.constructMessage(tone, message, heading, image),
);
method('CAknMessageQueryDialog::~CAknMessageQueryDialog()', () => {});

const showMessage = (query: MessageQuery, text: Descriptor | null): Task => query.show({ message: text?.text });
const showHeading = (query: MessageQuery, text: Descriptor | null): Task => query.show({ heading: text?.text });

method('CAknMessageQueryDialog::SetMessageTextL(TDesC16 const&)', showMessage);
method('CAknMessageQueryDialog::SetMessageText(TDesC16 const&)', showMessage);
method('CAknMessageQueryDialog::SetMessageText(TDesC16*)', showMessage);
method('CAknMessageQueryDialog::SetHeaderTextL(TDesC16 const&)', showHeading);
method('CAknMessageQueryDialog::SetHeaderText(TDesC16 const&)', showHeading);
method('CAknMessageQueryDialog::SetHeaderText(TDesC16*)', showHeading);
method('CAknMessageQueryDialog::PreLayoutDynInitL()', (query) => query.show());

method(
  'CAknMessageQueryDialog::SetLinkTextL(TDesC16 const&)',
  (query, { text }) => void contents.of(query).links.push(text),
);
method(
  'CAknMessageQueryDialog::SetLink(TCallBack&)',
  (query, { value }) => void contents.of(query).callBacks.push(value),
);
method('CAknMessageQueryDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (query, key, type, guest) {
  const [control] = query.controlsOfType(ControlType.MessageQuery);
  const selects = control && type === EventType.Key && key.code === Key.Select;
  const callBack = selects && contents.of(query).callBacks[widgetOf<Message>(control).currentLink ?? -1];
  if (!callBack) return yield* query.offerQueryKeyL(key, type);
  yield* guest.callBack(callBack);
  if (query.isAlive) yield* query.tryExitL(Softkey.Cancel);
  return true;
});

export const messageQueryExports = [
  declarations,
  inherited('CAknMessageQueryControl', ...NO_COMPONENTS, 'ActivateL()', 'MinimumSize()', 'SizeChanged()'),
  inherited('CAknMessageQueryControl', 'HandlePointerEventL(TPointerEvent const&)'),
  inherited('CAknMessageQueryDialog', ...QUERY_OVERRIDES, 'PostLayoutDynInitL()', 'SetSizeAndPosition(TSize const&)'),
  inherited('CAknMessageQueryDialog', 'ProcessCommandL(int)'),
].flat();
