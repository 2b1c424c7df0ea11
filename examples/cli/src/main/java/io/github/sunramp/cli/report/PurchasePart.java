package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.BatteryDispatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** All that a page says of the real battery, written out. Of the table, it keeps only a power that nothing else has. */
final class PurchasePart {
    /** A table's notices that may be about another row than the chosen one, and so stand with the rows. */
    private static final Set<String> OF_ROWS =
            Set.of("battery-jolts-grid", "no-battery-complies", "battery-range-open");

    private final String answer;
    private final List<Section> sections = new ArrayList<>();
    private final Optional<TimeSeries> downscaledKw;

    /** Tells the user the table's notices and the described battery's, each kind once. */
    PurchasePart(Purchase purchase, List<Notice> notices, Subject subject, GridTerms terms, Host host) {
        host.untold(notices).stream()
                .filter(notice -> !OF_ROWS.contains(notice.code()))
                .forEach(host::tell);
        purchase.run().ifPresent(run -> host.untold(run.notices()).forEach(host::tell));
        answer = new PurchaseAnswer(purchase, terms)
                .html(notices.stream()
                        .filter(PurchasePart::isOnRange)
                        .map(host::spell)
                        .toList());

        Section alternatives = ChoiceSections.alternatives(purchase, terms.unit());
        alternatives.warn(notices.stream()
                .filter(notice -> OF_ROWS.contains(notice.code()))
                .toList());
        sections.add(alternatives);
        purchase.run().ifPresent(run -> sections.add(ComplianceSection.of(purchase, run, terms, host)));
        sections.add(ChoiceSections.assumptions(purchase));
        purchase.run().ifPresent(run -> addDuty(purchase, run, subject, terms, host));

        TimeSeries powerKw = purchase.table().powerKw();
        downscaledKw = Optional.of(powerKw)
                .filter(power -> !power.step().equals(subject.series().step()));
    }

    /** Whether a note says what the battery's range means, which the opening box does. */
    static boolean isOnRange(Notice note) {
        return note.code().equals("battery-range-meaning") || note.code().equals("battery-range-spans-speeds");
    }

    private void addDuty(Purchase purchase, BatteryDispatch run, Subject subject, GridTerms terms, Host host) {
        TimeSeries powerKw = purchase.table().powerKw();
        Duration span = powerKw.step().multipliedBy(powerKw.size());
        sections.add(DutySections.energy(run, span, terms.unit()));
        // A battery that never works has no wear and no event.
        run.powerTime().ifPresent(time -> {
            sections.add(DutySections.wear(run, span, terms.unit()));
            sections.add(new StorageCharts(subject, terms, purchase.study(), powerKw)
                    .ofReal(run, time, host.execution("charting")));
        });
    }

    /** The box that opens the page. */
    String answer() {
        return answer;
    }

    List<Section> sections() {
        return sections;
    }

    /** The plant's power, if it was simulated from a finer record than the subject. */
    Optional<TimeSeries> downscaledKw() {
        return downscaledKw;
    }
}
