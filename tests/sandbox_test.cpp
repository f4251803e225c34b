// Each guard, on files and a loopback listener of the test's own. A cell without isolation shows that each try would
// work.
#include "grading/sandbox.h"

#include "grading/usage.h"
#include "support/grading.h"

#include <arpa/inet.h>
#include <unistd.h>

namespace easel::test {
namespace {

using namespace grading;

class Listener {
public:
    Listener() : socket_(socket(AF_INET, SOCK_STREAM, 0)) {
        sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t size = sizeof address;
        auto* plain = reinterpret_cast<sockaddr*>(&address);
        if (bind(socket_, plain, size) != 0 || listen(socket_, 8) != 0 || getsockname(socket_, plain, &size) != 0)
            throw std::runtime_error("cannot listen");
        port = ntohs(address.sin_port);
    }
    ~Listener() { close(socket_); }

    int port = 0;

private:
    int socket_;
};

RunOutcome shell(const Cell& cell, const std::string& script, const Words& arguments = {}, Budget budget = {30, 300}) {
    Words words{"bash", "-c", script, "bash"};
    words.insert(words.end(), arguments.begin(), arguments.end());
    return cell.run(words, budget);
}

bool manages(const Cell& cell, const std::string& script, const Words& arguments = {}) {
    return shell(cell, script, arguments).exitCode == 0;
}

// With true, bubblewrap seems broken, so that the fallback is used.
struct Guards : TestWithParam<bool> {
    Folder folder;
    fs::path secret = folder.write("private/solution.cpp", "the answer");
    std::optional<Sandbox> sandbox;

    void SetUp() override {
        fs::permissions(folder.path, fs::perms::others_read | fs::perms::others_exec, fs::perm_options::add);
        if (GetParam()) {
            fs::permissions(folder.write("fakes/bwrap", "#!/bin/sh\nexit 1\n"), fs::perms::all);
            setenv("PATH", ((folder.path / "fakes").string() + ":" + getenv("PATH")).c_str(), 1);
        }
        const std::string refusal = errorOf([&] { sandbox.emplace(std::vector{secret.parent_path()}); });
        // Without root there is no other user to become. What is left to test then is the refusal.
        if (GetParam() && geteuid() != 0)
            EXPECT_THAT(refusal, Says("--no-sandbox"));
        else
            ASSERT_THAT(sandbox,
                        Optional(Property(&Sandbox::isolation, GetParam() ? Isolation::User : Isolation::Bubblewrap)))
                << refusal;
    }
};

}  // namespace

TEST_P(Guards, KeepOutTheNetworkAndOtherPeoplesFiles) {
    if (!sandbox) return;
    const Listener listener;
    const Sandbox open;
    const Cell free(open), cell(*sandbox), neighbour(*sandbox);
    cell.add({{"student/a.cpp", "mine"}});
    neighbour.add({{"student/theirs.cpp", "theirs"}});
    const Words targets{std::to_string(listener.port), secret, folder.path, sandbox->kit().parent_path()};
    for (const char* attempt :
         {"exec 3<>/dev/tcp/127.0.0.1/$1", R"(cat "$2")", R"(echo "#include \"$2\"" | c++ -E -x c++ -)",
          R"(touch "$3/new")", R"(cat "$4"/cell-{1..9}/student/theirs.cpp ../*/student/theirs.cpp | grep -q theirs)"}) {
        EXPECT_TRUE(manages(free, attempt, targets)) << attempt;
        EXPECT_FALSE(manages(cell, attempt, targets)) << attempt;
    }
    EXPECT_TRUE(manages(cell, "cat student/a.cpp > work/copy && ls ../kit"));
    for (const char* attempt : {"test -w /usr/bin", "test -w /", "echo x > student/a.cpp", "touch new",
                                "touch ../kit/new", "test -n \"$PRIVATE\""}) {
        setenv("PRIVATE", "a token", 1);
        EXPECT_FALSE(manages(cell, attempt)) << attempt;
    }
}

TEST_P(Guards, AResultThatIsALinkIsNotFollowed) {
    if (!sandbox) return;
    const Cell cell(*sandbox);
    ASSERT_TRUE(manages(cell, R"(ln -s "$1" work/link; mkfifo work/pipe; printf plain > work/file)", {secret}));
    EXPECT_EQ(cell.take("link"), std::nullopt);
    EXPECT_EQ(cell.take("pipe"), std::nullopt);
    EXPECT_EQ(cell.take("file"), "plain");
    EXPECT_EQ(readFile(secret), "the answer");
}

TEST_P(Guards, CapTimeMemoryProcessesOutputAndFiles) {
    if (!sandbox) return;
    const auto failureOf = [&](const std::string& script, double seconds = 60) {
        return shell(Cell(*sandbox), script, {}, {seconds, 200}).failure;
    };
    EXPECT_THAT(failureOf("trap '' TERM; while :; do :; done", 0.5), Says("after 0.5 seconds"));
    EXPECT_THAT(failureOf("yes"), Says("printing"));
    EXPECT_THAT(failureOf("for i in 1 2 3 4; do (head -c 100M /dev/zero; sleep 50) | tail & done; wait"),
                Says("200 MB of memory"));
    EXPECT_THAT(failureOf("for i in {1..60}; do sleep 50 & done; wait"), Says("too many processes"));
    EXPECT_THAT(failureOf("exec truncate -s 1G work/large"), Says("file of more than"));
    EXPECT_THAT(failureOf("for i in {1..9}; do truncate -s 100M work/$i; done; sleep 50"), Says("MB of files"));
    EXPECT_THAT(failureOf("kill -SEGV $$"), Says("segmentation fault"));
}

TEST_P(Guards, LeaveNoProcessAndNoClosedFolderBehind) {
    if (!sandbox) return;
    {
        const Cell cell(*sandbox);
        ASSERT_TRUE(manages(cell,
                            "setsid bash -c 'touch work/started; sleep 1; touch work/survived' >/dev/null 2>&1 & until "
                            "[ -e work/started ]; do :; done"));
        sleep(2);
        EXPECT_EQ(cell.take("survived"), std::nullopt);
    }
    sandbox.reset();
    EXPECT_NE(fs::status(secret.parent_path()).permissions() & fs::perms::others_read, fs::perms::none);
}

INSTANTIATE_TEST_SUITE_P(Sandbox, Guards, Bool(),
                         [](const auto& named) { return named.param ? "User" : "Bubblewrap"; });

}  // namespace easel::test
