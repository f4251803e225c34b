// Drops files on an X window by the XDND protocol, as a file manager does.  Usage: easel_drop WINDOW FILE...
#include <X11/Xlib.h>

#include <string>

int main(int argc, char** argv) {
    Display* display = XOpenDisplay(nullptr);
    if (!display || argc < 3) return 2;
    const Window target = std::stoul(argv[1]),
                 source = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    const auto atom = [&](const char* name) { return XInternAtom(display, name, False); };
    const auto send = [&](const char* type, long second, long third) {
        XEvent event{.xclient = {.type = ClientMessage, .window = target, .message_type = atom(type), .format = 32}};
        event.xclient.data.l[0] = static_cast<long>(source);
        event.xclient.data.l[1] = second;
        event.xclient.data.l[2] = third;
        XSendEvent(display, target, False, 0, &event);
    };
    std::string list;
    for (int i = 2; i < argc; ++i) {
        list += "file://";
        for (const char* at = argv[i]; *at != '\0'; ++at) list += *at == ' ' ? "%20" : std::string(1, *at);
        list += "\r\n";
    }

    XSetSelectionOwner(display, atom("XdndSelection"), source, CurrentTime);
    send("XdndEnter", 5L << 24, static_cast<long>(atom("text/uri-list")));
    send("XdndDrop", 0, CurrentTime);
    XEvent event;
    do {
        XNextEvent(display, &event);
        if (event.type != SelectionRequest) continue;
        const XSelectionRequestEvent& asked = event.xselectionrequest;
        XChangeProperty(display, asked.requestor, asked.property, asked.target, 8, PropModeReplace,
                        reinterpret_cast<const unsigned char*>(list.data()), static_cast<int>(list.size()));
        XEvent answer{.xselection = {.type = SelectionNotify,
                                     .requestor = asked.requestor,
                                     .selection = asked.selection,
                                     .target = asked.target,
                                     .property = asked.property,
                                     .time = asked.time}};
        XSendEvent(display, asked.requestor, False, 0, &answer);
    } while (event.type != ClientMessage || event.xclient.message_type != atom("XdndFinished"));
    XCloseDisplay(display);
}
