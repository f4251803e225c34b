#include "app/input_script.h"

#include "core/encodings.h"
#include "core/key_names.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <iomanip>
#include <locale>
#include <sstream>

namespace easel {
namespace {

using ScriptStep = InputScript::Step;

std::vector<std::string> wordsOf(std::string line) {
    // A word processor's quotes and spaces.
    for (const auto& swap : {std::pair{"\xE2\x80\x9C", "\""}, {"\xE2\x80\x9D", "\""}, {"\xC2\xA0", " "}}) {
        for (std::size_t at = 0; (at = line.find(swap.first)) != std::string::npos;)
            line.replace(at, std::string_view(swap.first).size(), swap.second);
    }
    std::istringstream stream(line);
    std::vector<std::string> words;
    while (stream >> std::ws && !stream.eof() && stream.peek() != '#') {
        if (!(stream >> std::quoted(words.emplace_back()))) fail("a quote is not closed; end it with \"");
    }
    return words;
}

double numberIn(const std::string& word) {
    std::istringstream stream(word);
    stream.imbue(std::locale::classic());
    double number = 0;
    if (!(stream >> number) || !stream.eof() || std::abs(number) > 1e30)
        fail("\"{}\" is not a number; write one such as 2 or -0.5", shortened(word));
    return number;
}

// Where a word is among names, whatever its capitals.
std::size_t indexAmong(const std::string& word, const std::vector<std::string>& names, const char* what) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (lowerCase(names[i]) == lowerCase(word)) return i;
    }
    fail("there is no {} \"{}\"{} There are: {}", what, shortened(word), didYouMean(word, names), listNames(names));
}

void checkHeader(const std::vector<std::string>& words) {
    if (words.size() != 2 || words[0] != "easel-input")
        fail("a script must start with its version; write `easel-input 1` first");
    if (numberIn(words[1]) > InputScript::format)
        fail("this script is of format {}, from a newer Easel; update Easel, which here reads format 1", words[1]);
    if (numberIn(words[1]) != InputScript::format) fail("there is no format {}; write `easel-input 1`", words[1]);
}

ScriptStep parseStep(const std::vector<std::string>& words, std::size_t line) {
    static const std::vector<std::string> actions{"press", "release", "tap", "mouse", "scroll", "set", "click"};
    constexpr const char* forms[] = {"press KEY",      "release KEY",   "tap KEY",
                                     "mouse X Y",      "scroll CLICKS", "set \"LABEL\" VALUE...",
                                     "click \"LABEL\""};
    constexpr std::size_t lengths[] = {3, 3, 3, 4, 3, 4, 3};
    const bool hasFrame =
        words[0].size() < 9 && !words[0].empty() && words[0].find_first_not_of("0123456789") == std::string::npos;
    if (!hasFrame || words.size() < 2)
        fail("a line is a frame, counted from 0, and then an action, such as `10 press W`");
    ScriptStep step{std::stoi(words[0]), static_cast<ScriptStep::Action>(indexAmong(words[1], actions, "action")),
                    line};
    if (step.action == ScriptStep::Set ? words.size() < lengths[step.action] : words.size() != lengths[step.action])
        fail("this has {} word(s) after the frame; write `{} {}`", words.size() - 1, step.frame, forms[step.action]);
    if (step.action <= ScriptStep::Tap) {
        const bool isDigit = words[2].size() == 1 && words[2][0] >= '0' && words[2][0] <= '9';
        step.key = static_cast<Key>(indexAmong(isDigit ? "Num" + words[2] : words[2], keyNames(), "key"));
    } else if (step.action <= ScriptStep::Scroll) {
        step.amount = {numberIn(words[2]), numberIn(words.back())};
    } else {
        step.label = words[2];
        step.values.assign(words.begin() + 3, words.end());
    }
    return step;
}

float numberFor(const Control& control, const std::string& word) {
    const auto number = static_cast<float>(numberIn(word));
    if (control.kind != Control::Color && (number < control.low || number > control.high))
        fail("{} is outside the slider; give {:g} to {:g}", word, control.low, control.high);
    if (control.kind == Control::WholeSlider && number != std::round(number))
        fail("{} is not a whole number; round it", word);
    return number;
}

void applyStep(const ScriptStep& step, const Control& control) {
    if ((step.action == ScriptStep::Click) != (control.kind == Control::Button))
        fail("a button takes `click`, and any other control takes `set`");
    if (control.kind == Control::Button) return;

    const std::size_t count = control.kind == Control::VectorSlider || control.kind == Control::Color ? 3 : 1;
    const std::vector<std::string> values =
        count == 3 && step.values.size() == 1 ? split(step.values[0], ',') : step.values;
    if (values.size() != count)
        fail("it takes {} value(s), and has {}; put quotes around text with spaces", count, values.size());
    if (count == 3)
        control.as<glm::vec3>() = {numberFor(control, values[0]), numberFor(control, values[1]),
                                   numberFor(control, values[2])};
    if (control.kind == Control::Slider) control.as<float>() = numberFor(control, values[0]);
    if (control.kind == Control::WholeSlider) control.as<int>() = static_cast<int>(numberFor(control, values[0]));
    if (control.kind == Control::TextBox) control.as<std::string>() = values[0];
    if (control.kind == Control::Checkbox)
        control.as<bool>() = indexAmong(values[0], {"off", "on", "false", "true"}, "state") % 2 == 1;
    if (control.kind == Control::Choice)
        control.as<int>() =
            static_cast<int>(indexAmong(values[0], {control.options.begin(), control.options.end()}, "option"));
}

}  // namespace

InputScript InputScript::parse(std::string bytes, const std::string& fileName) {
    InputScript script{fileName, {}};
    bool hasHeader = false;
    const std::vector<std::string> lines = splitLines(asUtf8(decodeText(Bytes(std::move(bytes))).view()));
    for (std::size_t i = 0; i < lines.size(); ++i) {
        try {
            const std::vector<std::string> words = wordsOf(lines[i]);
            if (words.empty() || words[0] == "\x1a") continue;
            if (std::exchange(hasHeader, true))
                script.steps.push_back(parseStep(words, i + 1));
            else
                checkHeader(words);
        } catch (const Error& error) {
            fail("{}:{}: {}", fileName, i + 1, error.what());
        }
    }
    if (!hasHeader)
        fail("{}:1: this script is empty; write `easel-input 1`, and then lines such as `10 press W`", fileName);
    std::stable_sort(script.steps.begin(), script.steps.end(),
                     [](const Step& a, const Step& b) { return a.frame < b.frame; });
    return script;
}

void InputScript::addSetting(const std::string& setting) {
    const std::size_t sign = setting.find('=');
    if (sign == std::string::npos) fail("give a control's label and its value, such as speed=2.5");
    const auto later = std::find_if(steps.begin(), steps.end(), [](const Step& step) { return step.line > 0; });
    steps.insert(later, {.frame = 0,
                         .action = Step::Set,
                         .line = 0,
                         .label = setting.substr(0, sign),
                         .values = {setting.substr(sign + 1)}});
}

std::string InputScript::whereIs(const Step& step) const {
    return step.line == 0 ? "--set" : fmt::format("{}:{}", name, step.line);
}

const Input& ScriptPlayer::startFrame(int frame, ControlSink* shown) {
    shown_ = shown;
    input_.nextFrame();
    for (const Key key : tapped_) input_.release(key);
    tapped_.clear();
    due_.clear();
    labels_.clear();
    for (; next_ < script_.steps.size() && script_.steps[next_].frame <= frame; ++next_) {
        const ScriptStep& step = script_.steps[next_];
        if (step.action == ScriptStep::Press || step.action == ScriptStep::Tap) input_.press(step.key);
        if (step.action == ScriptStep::Tap) tapped_.push_back(step.key);
        if (step.action == ScriptStep::Release) input_.release(step.key);
        if (step.action == ScriptStep::Scroll) input_.scroll += step.amount.x;
        if (step.action >= ScriptStep::Set) due_.push_back(&step);
        if (step.action != ScriptStep::Mouse) continue;
        if (std::exchange(knowsMouse_, true)) input_.mouseDelta += step.amount - input_.mousePosition;
        input_.mousePosition = step.amount;
    }
    return input_;
}

bool ScriptPlayer::handle(const Control& control) {
    const bool isUsed = shown_ && shown_->handle(control);
    if (due_.empty() || control.kind == Control::Text) return isUsed;
    labels_.emplace_back(control.label);
    const auto isMeant = [&](const ScriptStep* step) { return step->label == control.label; };
    for (const ScriptStep* step : due_) {
        try {
            if (isMeant(step)) applyStep(*step, control);
        } catch (const Error& error) {
            fail("{}: \"{}\" cannot be set so: {}", script_.whereIs(*step), step->label, error.what());
        }
    }
    return std::erase_if(due_, isMeant) > 0 || isUsed;
}

void ScriptPlayer::checkControls() const {
    if (due_.empty()) return;
    const ScriptStep& step = *due_[0];
    fail("{}: showControls has no control \"{}\" in frame {}{} It has: {}", script_.whereIs(step), step.label,
         step.frame, didYouMean(step.label, labels_), listNames(labels_));
}

}  // namespace easel
